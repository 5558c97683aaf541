"""Excel and OpenDocument workbooks.

They are not read through GDAL, which drops the hours under most date formats, ignores the 1904
date system, misreads ISO date cells, and does not say which sheets are hidden.
"""
