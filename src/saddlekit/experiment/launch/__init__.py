"""Sharing runs out: from a sweep's overrides to tasks, and from tasks to a launcher's workers."""
