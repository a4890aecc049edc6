from django.db import models


class Order(models.Model):
    order_id = models.CharField(max_length=50, unique=True)
    amount = models.DecimalField(max_digits=12, decimal_places=2, default=0)
    currency = models.CharField(max_length=3, default="INR")
    status = models.CharField(max_length=20, default="pending")


class Credit(models.Model):
    order_id = models.CharField(max_length=50)
