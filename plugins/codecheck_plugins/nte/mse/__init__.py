"""The criteria of Fugro Technical Memo No. 2 (2009) for MSE walls in fill."""
