"""The report keys of a drive train."""

from gearcad.design import Design
from gearcad.reports.structure import Report, describe
from gearcad.trains.train import Train


def describe_train(train: Design) -> Report:
    assert isinstance(train, Train)
    described = {mesh: {"kind": mesh.kind, **describe(mesh)} for mesh in set(train.meshes.values())}
    meshes = {name: described[mesh] for name, mesh in train.meshes.items()}
    return {"name": train.name, "settings": train.settings, "meshes": meshes}
