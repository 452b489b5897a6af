articles:
  mse:
    "11.6.3.7": {title: Overall stability, topic: global stability}
