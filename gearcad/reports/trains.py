"""The report keys of a drive train."""

from gearcad.reports.structure import Report, describe
from gearcad.trains.train import Train


@describe.register
def _train(train: Train) -> Report:
    described = {mesh: {"kind": mesh.kind, **describe(mesh)} for mesh in set(train.meshes.values())}
    meshes = {name: described[mesh] for name, mesh in train.meshes.items()}
    return {"name": train.name, "settings": train.settings, "meshes": meshes}
