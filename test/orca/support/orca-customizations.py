# Orca runs this file as it starts. It reports what Orca speaks, as lines of JSON on standard output, and
# answers the requests on standard input. It changes nothing in how Orca reads a page.
import json
import sys
import time

import pyatspi
from gi.repository import GLib
from orca import event_manager, orca_state, speech

last_busy = time.monotonic()


def report(**message):
    print(json.dumps(message), flush=True)


def watch(owner, name, listener):
    original = getattr(owner, name)

    def watched(*args, **options):
        global last_busy
        listener(*args)
        try:
            return original(*args, **options)
        finally:
            last_busy = time.monotonic()

    setattr(owner, name, watched)


watch(speech, "_speak", lambda text, *rest: report(spoken=text))
watch(speech, "stop", lambda: report(interrupted=True))
watch(event_manager.EventManager, "_processObjectEvent", lambda *args: None)
watch(event_manager.EventManager, "_processKeyboardEvent", lambda *args: None)


def page():
    return orca_state.activeScript.utilities.activeDocument()


def address(_):
    """The address of the page that the reading cursor is in, once it has loaded."""
    script = orca_state.activeScript
    if getattr(script, "_loadingDocumentContent", True) or not script.utilities.inDocumentContent():
        return None
    return script.utilities.documentFrameURI(script.utilities.getDocumentForObject(orca_state.locusOfFocus))


def find(name):
    """The first element that has this name or text."""

    def name_of(each):
        text = each.name or "Text" in pyatspi.listInterfaces(each) and each.queryText().getText(0, -1) or ""
        return text.strip("\ufffc\u2022 \n")

    return pyatspi.findDescendant(page(), lambda each: name_of(each) == name)


def outline(element):
    children = [outline(child) for child in element if child]
    return {"role": element.getRoleName(), "name": element.name, "children": children}


requests = {
    "address": address,
    "finds": lambda name: find(name) is not None,
    "click": lambda name: find(name).queryAction().doAction(0),
    "outline": lambda _: outline(page()),
    "idle": lambda _: (time.monotonic() - last_busy) * 1000,
}


def answer(*_):
    name, argument = json.loads(sys.stdin.readline())
    try:
        report(answer=requests[name](argument))
    except Exception as error:
        report(answer=None, error=repr(error))
    return True


# At the lowest priority, a request is answered only once Orca has no event left to handle.
GLib.io_add_watch(sys.stdin, GLib.PRIORITY_LOW, GLib.IO_IN, answer)
