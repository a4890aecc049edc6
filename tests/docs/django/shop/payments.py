from cashfree_webhooks import Receiver

receiver = Receiver("for-the-docs")
