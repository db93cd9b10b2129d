"""The interface of a cost, a file per kind of cost, and costs that are stored."""
