"""Looks for the mistake behind a submitted value that differs from the calculated one."""
