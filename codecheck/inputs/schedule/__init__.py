"""Schedules: a CSV file or a workbook with one wall or station a row, laid over a base wall."""
