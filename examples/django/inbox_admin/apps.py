from django.apps import AppConfig


class InboxAdminConfig(AppConfig):
    name = "inbox_admin"
    verbose_name = "Cashfree"
    default_auto_field = "django.db.models.BigAutoField"
