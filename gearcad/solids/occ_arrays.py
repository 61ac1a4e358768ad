"""The kernel's arrays and lists, which OCP 8 keeps in another place and under other names than OCP 7."""

import OCP

if int(OCP.__version__.partition(".")[0]) >= 8:
    from OCP.collections import Array1_double as RealArray
    from OCP.collections import Array1_gp_Pnt as PointArray
    from OCP.collections import Array1_gp_Pnt2d as PlanePointArray
    from OCP.collections import Array1_int as IntegerArray
    from OCP.collections import Array2_gp_Pnt as PointGrid
    from OCP.collections import HArray1_StepShape_FaceBound as BoundArray
    from OCP.collections import HArray1_StepShape_OrientedEdge as OrientedEdgeArray
    from OCP.collections import IndexedMap_TopoDS_Shape_TopTools_ShapeMapHasher as ShapeMap
    from OCP.collections import List_TopoDS_Shape as ShapeList
else:
    from OCP.StepShape import StepShape_HArray1OfFaceBound as BoundArray
    from OCP.StepShape import StepShape_HArray1OfOrientedEdge as OrientedEdgeArray
    from OCP.TColgp import TColgp_Array1OfPnt as PointArray
    from OCP.TColgp import TColgp_Array1OfPnt2d as PlanePointArray
    from OCP.TColgp import TColgp_Array2OfPnt as PointGrid
    from OCP.TColStd import TColStd_Array1OfInteger as IntegerArray
    from OCP.TColStd import TColStd_Array1OfReal as RealArray
    from OCP.TopTools import TopTools_IndexedMapOfShape as ShapeMap
    from OCP.TopTools import TopTools_ListOfShape as ShapeList

__all__ = [
    "BoundArray",
    "IntegerArray",
    "OrientedEdgeArray",
    "PlanePointArray",
    "PointArray",
    "PointGrid",
    "RealArray",
    "ShapeList",
    "ShapeMap",
]
