"""A Lambda function, whose handler setting is `app.lambda_handler`. serve.py runs it locally.

Instances share no file, so give a deployed shop a database server: see docs/stores.md.
"""

import sys
from pathlib import Path

from cashfree_webhooks.aws_lambda import handler

sys.path.append(str(Path(__file__).resolve().parents[1]))
from shop import receiver

lambda_handler = handler(receiver)
