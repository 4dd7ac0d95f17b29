"""The browser that the tests of the report and the page drive."""

import os
import shutil

import pytest

FLAGS = ("gpu", "quic", "background-networking", "component-update", "sync")


def without_browser(reason):
    (pytest.fail if os.environ.get("FATIGUE_KB_REQUIRE_BROWSER") == "1" else pytest.skip)(reason)


def started_browser():
    try:
        from playwright.sync_api import Error, sync_playwright
    except ImportError:
        without_browser("Playwright is not installed")
    if not (path := shutil.which("chromium") or shutil.which("chromium-browser")):
        without_browser("there is no chromium on PATH")
    with sync_playwright() as playwright:
        try:
            arguments = ["--no-first-run", *(f"--disable-{flag}" for flag in FLAGS)]
            started = playwright.chromium.launch(executable_path=path, args=arguments)
        except Error as error:
            without_browser(f"chromium does not start: {error}")
        yield started
        started.close()
