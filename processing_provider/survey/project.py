"""A survey's layers in a QGIS project: grouped, styled, and with a map theme for each map. Main thread only."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsMapThemeCollection,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
)

from ...core.errors import LvlError
from ...core.quantities import quantity_of
from ...core.translation import tr
from ..cartography.basemap import Basemap
from ..framework.product import Product
from ..gis.crs import Crs
from .basemap_copy import open_basemap
from .contents import Contents
from .folder import layers_from, open_product

BASEMAP = "basemap"


def add_survey(
    project: QgsProject, parent: QgsLayerTreeGroup, folder: Path, contents: Contents, basemap: Basemap | None
) -> dict[str, QgsMapLayer]:
    """Adds the layers under `parent`, with the first map showing. Returns them by their products' names."""
    added: dict[str, QgsMapLayer] = {}

    def add(group: QgsLayerTreeGroup, name: str, layer: QgsMapLayer, is_shown: bool) -> None:
        added[name] = project.addMapLayer(layer, False)
        node = QgsLayerTreeLayer(layer)
        if isinstance(layer, QgsRasterLayer) and name != BASEMAP:
            # The legend would be headed "Band 1: depth_m (Gray)".
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, quantity_of(name).unit or " ")
        group.addChildNode(node)
        node.setItemVisibilityChecked(is_shown)
        node.setExpanded(is_shown and isinstance(layer, QgsRasterLayer))

    def add_all(group: QgsLayerTreeGroup, products: list[Product], is_shown: bool) -> None:
        for product in products:
            add(group, product.name, open_product(folder, product), is_shown)

    add_all(parent.addGroup(tr("Survey")), contents.overlays, True)
    groups: dict[str, QgsLayerTreeGroup] = {}
    for each in contents.maps:
        if each.group not in groups:
            groups[each.group] = parent.addGroup(each.group)
        group = groups[each.group].addGroup(each.surface.title)
        add_all(group, [*each.overlays, each.surface], True)
        add_all(group, [each.sd, *each.extras], False)
        group.setItemVisibilityChecked(each is contents.maps[0])
        group.setExpanded(each is contents.maps[0])
    if basemap:
        # Over the user's own layer, the survey's copy would label every unit twice.
        is_showing = any(layer.source() == basemap.uri for layer in project.layerTreeRoot().checkedLayers())
        add(parent, BASEMAP, open_basemap(folder, basemap), not is_showing)
    tables = parent.addGroup(tr("Tables"))
    add_all(tables, contents.tables, False)
    tables.setExpanded(False)
    # The Layers panel shows a group that was added empty as closed, until it is told of a change.
    parent.setExpanded(False)
    parent.setExpanded(True)
    return added


def new_project(
    folder: Path, title: str, crs: Crs, contents: Contents, basemap: Basemap | None
) -> tuple[QgsProject, dict[str, QgsMapLayer]]:
    project = QgsProject()
    project.setTitle(title)
    project.setCrs(crs)
    project.setEllipsoid("NONE")
    project.writeEntryBool("Paths", "/Absolute", False)
    layers = add_survey(project, project.layerTreeRoot(), folder, contents, basemap)
    for each in contents.maps:
        theme = QgsMapThemeCollection.MapThemeRecord()
        names = [product.name for product in (*contents.overlays, *each.overlays, each.surface)]
        for name in [*names, *([BASEMAP] if basemap else [])]:
            theme.addLayerRecord(QgsMapThemeCollection.MapThemeLayerRecord(layers[name]))
        project.mapThemeCollection().insert(each.surface.title, theme)
    view = QgsRectangle(*contents.maps[0].kriged.grid.bounds)
    view.scale(1.03)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs))
    return project, layers


def save_project(project: QgsProject, path: Path) -> None:
    if not project.write(str(path)):
        raise LvlError(tr("Cannot write {name}. {reason}", name=path.name, reason=project.error()))


def refresh_layers(project: QgsProject, folder: Path) -> None:
    """Shows the folder's new data in the layers that are already loaded, and leaves their styles alone."""
    for layer in layers_from(project, folder):
        layer.reload()
        if isinstance(layer, QgsRasterLayer):
            layer.setExtent(layer.dataProvider().extent())
        else:
            layer.updateFields()
            layer.updateExtents()
        layer.triggerRepaint()
