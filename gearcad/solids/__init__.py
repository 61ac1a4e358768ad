"""Parts in three dimensions: B-rep solids through the CAD kernel, and triangle meshes without it."""
