from django.conf import settings
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, path
from django.utils.module_loading import import_string
from django.views.decorators.http import require_POST

from cashfree_webhooks import Receiver

from .models import InboxEntry

LIST = "admin:inbox_admin_inboxentry_changelist"
PAGE_SIZE = 100


def receiver() -> Receiver:
    return import_string(settings.CASHFREE_RECEIVER)


@admin.register(InboxEntry)
class InboxAdmin(admin.ModelAdmin):
    def get_urls(self) -> list[URLPattern]:
        for_staff = self.admin_site.admin_view
        return [
            path("", for_staff(self.entries), name="inbox_admin_inboxentry_changelist"),
            path("run/", for_staff(require_POST(self.run)), name="inbox_admin_run"),
            path("discard/", for_staff(require_POST(self.discard)), name="inbox_admin_discard"),
        ]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def entries(self, request: HttpRequest) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        asked = request.GET.get("page", "")
        page = max(int(asked), 1) if asked.isdecimal() and len(asked) < 7 else 1
        summary = receiver().inbox.summary()
        context = {
            "title": "Cashfree inbox",
            "entries": receiver().inbox.entries(page),
            "summary": summary,
            "page": page,
            "has_next": page * PAGE_SIZE < summary.waiting + summary.dead,
            "can_run": self.has_change_permission(request),
            "can_discard": self.has_delete_permission(request),
        }
        return self.show(request, "entries.html", context)

    def run(self, request: HttpRequest) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        key = request.POST.get("key", "")
        code = receiver().inbox.run(key)
        if code in ("handled", "duplicate"):
            messages.success(request, f"{key} has been handled.")
        else:
            messages.warning(request, f"{key} was not handled: {code}.")
        return redirect(LIST)

    def discard(self, request: HttpRequest) -> HttpResponse:
        if not self.has_delete_permission(request):
            raise PermissionDenied
        key = request.POST.get("key", "")
        if "confirmed" not in request.POST:
            return self.show(request, "discard.html", {"title": "Discard this event?", "key": key})
        if receiver().inbox.discard(key):
            messages.success(request, f"{key} has been discarded.")
        else:
            messages.warning(request, f"{key} is no longer in the inbox.")
        return redirect(LIST)

    def show(self, request: HttpRequest, template: str, context: dict[str, object]) -> HttpResponse:
        context = self.admin_site.each_context(request) | context
        return render(request, f"inbox_admin/{template}", context)
