"""Reading a published timetable, however it was saved."""
