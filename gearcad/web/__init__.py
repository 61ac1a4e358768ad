"""The local page, a thin front end. Its routes serve the page alone, and are no public interface."""
