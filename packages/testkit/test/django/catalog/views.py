"""A list view of Django REST framework, with a django-filter filter for whichever lookups a request names."""

import json
import re

from django.contrib.postgres.fields import ArrayField
from django.core.exceptions import FieldDoesNotExist
from django.db.models import JSONField, Q
from django_filters import rest_framework as filters
from rest_framework import generics, pagination, serializers
from rest_framework.filters import OrderingFilter, SearchFilter

from .models import Product

PREFIXES = re.compile(r"(?:(or|chain)__)?(not__)?(.*)")
RANGES = {
    "price": filters.RangeFilter,
    "stock": filters.RangeFilter,
    "released_on": filters.DateFromToRangeFilter,
    "created_at": filters.DateFromToRangeFilter,
}


class ListFilter(filters.BaseCSVFilter, filters.CharFilter):
    pass


class JsonFilter(filters.CharFilter):
    """Takes a value as JSON where it is JSON, and otherwise as text."""

    def filter(self, queryset, value):
        try:
            value = json.loads(value)
        except ValueError:
            pass
        return super().filter(queryset, value)


def filter_class_for(field, lookups):
    """django-filter has no filter of its own for an array or for JSON, so an application chooses one."""
    last = lookups[-1]
    if last == "isnull":
        return filters.BooleanFilter
    if isinstance(field, JSONField):
        if last in ("has_keys", "has_any_keys", "in"):
            return ListFilter
        return filters.CharFilter if last == "has_key" else JsonFilter
    if "len" in lookups:
        return filters.NumberFilter
    is_list = last in ("exact", "contains", "contained_by", "overlap") and not lookups[0].isdigit()
    return ListFilter if is_list else filters.CharFilter


def filter_for(key):
    model, field, path, lookups = Product, None, [], key.split("__")
    while model and lookups:
        try:
            field = model._meta.pk if lookups[0] == "pk" else model._meta.get_field(lookups[0])
        except FieldDoesNotExist:
            break
        path.append(lookups.pop(0))
        model = field.related_model
    if field is None:
        return None
    name, lookups = "__".join(path), lookups or ["exact"]
    if isinstance(field, (ArrayField, JSONField)):
        return filter_class_for(field, lookups)(field_name=name, lookup_expr="__".join(lookups))
    return ProductFilters.filter_for_field(field, name, "__".join(lookups))


class ProductFilters(filters.FilterSet):
    class Meta:
        model = Product
        fields = []


class Lookups(filters.DjangoFilterBackend):
    """The prefixes are AWX's. Here `not__` is django-filter's `exclude`, and `or__` joins its results."""

    def get_filterset_class(self, view, queryset=None):
        declared = {}
        for key in view.request.query_params:
            group, is_not, rest = PREFIXES.fullmatch(key).groups()
            stem = re.sub(r"_(min|max|after|before)$", "", key)
            if stem != key and stem in RANGES:
                declared[stem] = RANGES[stem](field_name=stem)
            elif (group == "or") == self.is_or and (found := filter_for(rest)):
                found.exclude = bool(is_not)
                declared[key] = found
        return type("Filters", (ProductFilters,), declared)

    def filter_queryset(self, request, queryset, view):
        self.is_or = False
        rows = super().filter_queryset(request, queryset, view)
        self.is_or = True
        alternatives = self.get_filterset(request, queryset, view)
        if not alternatives.is_valid():
            raise serializers.ValidationError(alternatives.errors)
        any_of = Q()
        for key, value in alternatives.form.cleaned_data.items():
            if key.startswith("or__"):
                any_of |= Q(pk__in=alternatives.filters[key].filter(queryset, value))
        return queryset.filter(any_of, pk__in=rows)


class Ordering(OrderingFilter):
    """Django leaves ties in any order, so they are broken by the key, as wherekit does."""

    def get_ordering(self, request, queryset, view):
        ordering = super().get_ordering(request, queryset, view) or []
        return [*ordering, "-pk" if ordering and ordering[-1].startswith("-") else "pk"]


class Pages(pagination.PageNumberPagination):
    page_size_query_param = "page_size"


class Ids(serializers.Serializer):
    id = serializers.IntegerField()


class Products(generics.ListAPIView):
    queryset = Product.objects.all()
    serializer_class = Ids
    filter_backends = [Lookups, SearchFilter, Ordering]
    search_fields = ["name", "description"]
    ordering_fields = "pk id name category price weight stock created_at released_on brand__name brand__pk".split()

    @property
    def pagination_class(self):
        by_offset = {"limit", "offset"} & set(self.request.query_params)
        return pagination.LimitOffsetPagination if by_offset else Pages
