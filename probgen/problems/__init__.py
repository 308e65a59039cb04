"""Templates and banks: schemas, loading, drawing variants, validation."""
