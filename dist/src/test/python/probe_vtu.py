"""Prints what VTK finds in a solution series: t, x, y and a field's value.

Usage: probe_vtu.py SOLUTION.pvd FIELD. Each cell is probed at a point that is
none of its nodes, so the result depends on VTK reading the nodes' order as we
meant it. meshio must find the same nodal values.
"""
import sys
from pathlib import Path
from xml.etree import ElementTree

import meshio
from vtkmodules.vtkCommonCore import reference
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

index, field = Path(sys.argv[1]), sys.argv[2]
for entry in ElementTree.parse(index).iter("DataSet"):
    path = str(index.parent / entry.get("file"))
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid = reader.GetOutput()
    array = grid.GetPointData().GetArray(field)
    values = [array.GetValue(i) for i in range(grid.GetNumberOfPoints())]
    assert list(meshio.read(path).point_data[field].ravel()) == values
    for number in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(number)
        point, weights = [0.0] * 3, [0.0] * cell.GetNumberOfPoints()
        cell.EvaluateLocation(reference(0), [0.23, 0.31, 0], point, weights)
        value = sum(weight * values[cell.GetPointId(i)]
                    for i, weight in enumerate(weights))
        print(entry.get("timestep"), point[0], point[1], value)
