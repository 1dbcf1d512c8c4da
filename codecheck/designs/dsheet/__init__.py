"""Output of D-Sheet Piling (.shd): its blocks, one construction stage, and the design that follows from it."""
