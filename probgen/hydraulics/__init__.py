"""Laws by subject, data tables and hand methods."""
