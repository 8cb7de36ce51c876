"""The tables as printed, to look at. A catalogue changes only by import."""

from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.db.models import Model
from django.http import HttpRequest

from catalog import models

# ModelAdmin is generic only in the stubs.
if TYPE_CHECKING:
    ModelAdmin = admin.ModelAdmin[Any]
else:
    ModelAdmin = admin.ModelAdmin


class ReadOnlyAdmin(ModelAdmin):
    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False


def _register(table: type[Model], *, show: str, search: str, filters: str) -> None:
    links = [field.name for field in table._meta.fields if field.many_to_one]
    admin.site.register(
        table,
        ReadOnlyAdmin,
        list_display=show.split(),
        list_filter=filters.split(),
        list_select_related=links,
        search_fields=search.split(),
        readonly_fields=[f.name for f in table._meta.fields if f.name in ("line", "text")],
    )


_register(
    models.CatalogVersion, show="version imported_at bundled", search="digest", filters="bundled"
)
_register(
    models.Line,
    show="id maker name kind catalogue ordering_key successor",
    search="id maker name catalogue",
    filters="kind maker",
)
_register(models.Series, show="code line label source", search="code label help", filters="line")
_register(
    models.RollerBody,
    show="code line mounting body_length_mm length_mm width_mm thickness_mm thread holes_mm source",
    search="code source",
    filters="line mounting",
)
_register(
    models.RollerSlider,
    show="model line c_n c0_radial_n c0_axial_n mx_nm my_nm mzd_nm mzs_nm mass_kg source",
    search="model source",
    filters="line size rollers",
)
_register(
    models.RollerRail,
    show="code size line min_length_mm max_length_mm request_length_mm mass_kg_m screw source",
    search="code screw source",
    filters="line size profile holes",
)
_register(
    models.Track,
    show="code line profile series role one_way source",
    search="code series",
    filters="line role",
)
_register(
    models.System, show="code line first second label source", search="code label", filters="line"
)
_register(
    models.BallBlock,
    show="model line c c0 force_unit roll pitch yaw moment_unit mass_kg source",
    search="model source",
    filters="line size shape build",
)
_register(
    models.BallRail,
    show="code size line family holes pitch_mm max_length_mm mass_kg_m screw source",
    search="code family screw source",
    filters="line size holes",
)
_register(
    models.Option,
    show="label line group code series sizes value default on_request source",
    search="code label aliases",
    filters="line group on_request",
)
_register(
    models.Accessory,
    show="code line role size series label source",
    search="code label",
    filters="line role size",
)
_register(
    models.Spec,
    show="name line series sizes key bound value text source",
    search="name key text source",
    filters="line name",
)
_register(
    models.Correction,
    show="subject line models field printed used source",
    search="subject models reason",
    filters="line field",
)
_register(models.Application, show="label line classes source", search="label", filters="line")
_register(models.Special, show="label line series sizes source", search="label", filters="line")
