"""The one model: a sum of terms, each a forcing with its solution, in one type of aquifer."""
