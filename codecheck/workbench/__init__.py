"""The workbench in the browser. The page holds the wall; the server checks what it is sent and stores nothing."""
