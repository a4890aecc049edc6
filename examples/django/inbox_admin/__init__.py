"""Shows a receiver's inbox in Django's admin.

Add this app to INSTALLED_APPS, and set CASHFREE_RECEIVER to the receiver's dotted path.
"""
