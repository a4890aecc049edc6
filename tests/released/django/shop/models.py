"""Amounts are in paise. Payments and refunds have no foreign key, as they come in any order."""

from django.db import models


class Order(models.Model):
    order_id = models.CharField(primary_key=True, max_length=50)
    amount = models.BigIntegerField()
    currency = models.CharField(max_length=3)
    paid_by = models.CharField(max_length=50, null=True)

    class Meta:
        db_table = "orders"


class Payment(models.Model):
    """One that is no order's `paid_by` is money to look into or give back."""

    payment_id = models.CharField(primary_key=True, max_length=50)
    order_id = models.TextField()
    amount = models.BigIntegerField()

    class Meta:
        db_table = "payments"


class Refund(models.Model):
    refund_id = models.CharField(primary_key=True, max_length=50)
    payment_id = models.CharField(max_length=50, null=True)
    amount = models.BigIntegerField()

    class Meta:
        db_table = "refunds"

    @classmethod
    def total_of(cls, payment_id: str) -> int:
        return sum(cls.objects.filter(payment_id=payment_id).values_list("amount", flat=True))


class Shipment(models.Model):
    order = models.ForeignKey(Order, on_delete=models.PROTECT)

    class Meta:
        db_table = "shipments"
