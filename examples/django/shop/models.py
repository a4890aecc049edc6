from django.db import models


class Purchase(models.Model):
    order_id = models.CharField(primary_key=True, max_length=50)
    rupees = models.DecimalField(max_digits=10, decimal_places=2)

    class Meta:
        db_table = "purchases"


class Shipment(models.Model):
    order = models.ForeignKey(Purchase, on_delete=models.PROTECT)
    is_cancelled = models.BooleanField(default=False)

    class Meta:
        db_table = "shipments"
