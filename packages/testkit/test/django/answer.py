"""Reads a database's URL, a page size and query strings as JSON, and writes Django's answer to each."""

import json
import sys
from importlib.metadata import version

import django
from django.conf import settings
from django.core.exceptions import FieldError
from psycopg.conninfo import conninfo_to_dict

given = json.load(sys.stdin)
connection = conninfo_to_dict(given["url"])
settings.configure(
    ALLOWED_HOSTS=["testserver"],
    DATABASES={
        "default": {"ENGINE": "django.db.backends.postgresql", "NAME": connection.pop("dbname"), "OPTIONS": connection}
    },
    INSTALLED_APPS=["django.contrib.postgres", "catalog"],
    REST_FRAMEWORK={
        "PAGE_SIZE": given["pageSize"],
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
    },
    TIME_ZONE="UTC",
)
django.setup()

# These need the settings.
from catalog.views import Products
from django_filters.exceptions import FieldLookupError
from rest_framework.test import APIRequestFactory


def answer(query):
    try:
        response = Products.as_view()(APIRequestFactory().get(f"/products?{query}"))
    except (FieldError, FieldLookupError):
        return None
    if response.status_code != 200:
        return None
    return {"ids": [row["id"] for row in response.data["results"]], "total": response.data["count"]}


versions = [f"{name} {version(name)}" for name in ("Django", "django-filter", "djangorestframework")]
json.dump({"versions": versions, "answers": [answer(query) for query in given["queries"]]}, sys.stdout)
