"""The catalog's tables, which the testkit creates and fills."""

from django.contrib.postgres.fields import ArrayField
from django.db import models

STATUSES = ["active", "pending", "discontinued", "archived"]


def table(name):
    return type("Meta", (), {"app_label": "catalog", "managed": False, "db_table": name})


class Brand(models.Model):
    name = models.TextField()
    country = models.TextField(null=True)
    Meta = table("brands")


class Store(models.Model):
    name = models.TextField()
    city = models.TextField()
    Meta = table("stores")


class Product(models.Model):
    sku = models.TextField()
    name = models.TextField()
    description = models.TextField(null=True)
    category = models.TextField()
    status = models.TextField(choices=[(each, each) for each in STATUSES])
    price = models.DecimalField(max_digits=20, decimal_places=2)
    weight = models.FloatField(null=True)
    stock = models.IntegerField()
    flags = models.IntegerField(null=True)
    in_stock = models.BooleanField()
    featured = models.BooleanField(null=True)
    released_on = models.DateField(null=True)
    created_at = models.DateTimeField()
    published_at = models.DateTimeField(null=True)
    supplier_email = models.TextField(null=True)
    serial = models.BigIntegerField(null=True)
    uid = models.UUIDField()
    tags = ArrayField(models.TextField())
    metadata = models.JSONField(null=True)
    brand = models.ForeignKey(Brand, models.DO_NOTHING, null=True, related_name="products")
    stores = models.ManyToManyField(Store, through="ProductStore")
    Meta = table("products")


class ProductStore(models.Model):
    pk = models.CompositePrimaryKey("product", "store")
    product = models.ForeignKey(Product, models.DO_NOTHING, related_name="+")
    store = models.ForeignKey(Store, models.DO_NOTHING, related_name="+")
    Meta = table("product_stores")


class Review(models.Model):
    product = models.ForeignKey(Product, models.DO_NOTHING, related_name="reviews")
    rating = models.IntegerField()
    author = models.TextField()
    hidden = models.BooleanField()
    body = models.TextField(null=True)
    Meta = table("reviews")
