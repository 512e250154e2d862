# Generated from messages.moc. Do not edit.
closed='Joe'\''s "Best" Shop is closed'
no_such_item='There is no item "%s"'
bad_path='Use C:\orders\<year> & not %s'
over_budget='That costs more than %s €'
