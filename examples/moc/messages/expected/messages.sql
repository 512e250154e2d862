-- Generated from messages.moc. Do not edit.
INSERT INTO messages VALUES ('Closed', 503, 'Joe''s "Best" Shop is closed');
INSERT INTO messages VALUES ('NoSuchItem', 404, 'There is no item "%s"');
INSERT INTO messages VALUES ('BadPath', 400, 'Use C:\orders\<year> & not %s');
INSERT INTO messages VALUES ('OverBudget', 402, 'That costs more than %s €');
