"""How timetables differ, and why."""
