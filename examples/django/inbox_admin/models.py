from django.db import models


class InboxEntry(models.Model):
    """It has no table. It gives the inbox a place in the admin's menu, and its permissions."""

    class Meta:
        managed = False
        default_permissions = ("view", "change", "delete")
        verbose_name_plural = "inbox"
