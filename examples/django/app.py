"""python examples/django/app.py

Stands in for manage.py: makes the tables and one order, then serves the project.
"""

import os

import django
from django.apps import apps
from django.core.management import call_command

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "settings")
django.setup()

call_command("migrate", run_syncdb=True, verbosity=0)
purchases = apps.get_model("shop.Purchase").objects
purchases.get_or_create(order_id="order_1042", defaults={"rupees": 170})
call_command("runserver", f"127.0.0.1:{os.environ.get('PORT', '8000')}", use_reloader=False)
