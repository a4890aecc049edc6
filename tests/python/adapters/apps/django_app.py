"""Django with CSRF checks, a login wall, REST Framework and ATOMIC_REQUESTS all turned on."""

import os
import sys

from django.conf import settings
from django.core.asgi import get_asgi_application
from django.core.wsgi import get_wsgi_application

settings.configure(
    ROOT_URLCONF="django_urls",
    SECRET_KEY="test",
    ALLOWED_HOSTS=["127.0.0.1"],
    INSTALLED_APPS=["django.contrib.auth", "django.contrib.contenttypes", "rest_framework"],
    SESSION_ENGINE="django.contrib.sessions.backends.signed_cookies",
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.auth.middleware.LoginRequiredMiddleware",
        f"{__name__}.reading",
    ],
    DATABASES={
        "default": {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": os.environ["DATABASE_FILE"],
            "ATOMIC_REQUESTS": True,
        }
    },
    DATA_UPLOAD_MAX_MEMORY_SIZE=2048,
)

READS = {
    "body": lambda request: request.body,
    "form": lambda request: request.POST,
    "stream": lambda request: request.read(),
    "part": lambda request: request.read(10),
    "input": lambda request: request.META["wsgi.input"].read(),
}


def reading(get_response):
    def middleware(request):
        if read := READS.get(request.headers.get("x-read-first")):
            read(request)
        response = get_response(request)
        if "x-read-after" in request.headers:
            sys.stdout.write(f"{request.headers['x-read-after']} has {len(request.body)} bytes\n")
        return response

    return middleware


wsgi = get_wsgi_application()
asgi = get_asgi_application()
