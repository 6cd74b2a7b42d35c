# What the browser tests need.

geckodriver_version=0.36.0

find_chromium() {
  local name
  for name in "${BOWYER_CHROMIUM:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    command -v "$name" && return
  done
}

# Writes the capabilities that wasm-bindgen-test starts Chromium with.
need_chromium() {
  if ! find_chromium >/dev/null || ! has "${CHROMEDRIVER:-chromedriver}"; then
    apt_install "Installing Chromium and its driver" chromium chromium-driver
  fi
  local flags='"--headless", "--window-size=1200,800", "--disable-gpu", "--disable-dev-shm-usage",
    "--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"'
  # Chromium refuses to start as root with its sandbox on.
  [[ $(id -u) -ne 0 ]] || flags+=', "--no-sandbox"'
  CHROMEDRIVER=$(command -v "${CHROMEDRIVER:-chromedriver}")
  BOWYER_CHROMIUM=$(find_chromium)
  export BOWYER_CHROMIUM CHROMEDRIVER WASM_BINDGEN_TEST_WEBDRIVER_JSON=$cache/webdriver.json
  mkdir -p "$cache"
  cat >"$WASM_BINDGEN_TEST_WEBDRIVER_JSON" <<JSON
{
  "goog:chromeOptions": { "binary": "$(find_chromium)", "args": [$flags] },
  "goog:loggingPrefs": { "browser": "WARNING" }
}
JSON
}

need_firefox() {
  has "${BOWYER_FIREFOX:-firefox-esr}" || has firefox || apt_install "Installing Firefox" firefox-esr
  BOWYER_FIREFOX=$(command -v "${BOWYER_FIREFOX:-firefox-esr}" || command -v firefox)
  export BOWYER_FIREFOX
  has geckodriver && return
  say "Installing geckodriver $geckodriver_version into $cache"
  compile_tool 0 "geckodriver@$geckodriver_version" --locked
}

need_webkit() {
  has WebKitWebDriver && has Xvfb || apt_install "Installing WebKit and a virtual display" webkit2gtk-driver xvfb
}

need_orca() {
  apt_install "Installing the Orca screen reader and a virtual desktop" \
    orca xvfb xdotool dbus-x11 at-spi2-core speech-dispatcher openbox gsettings-desktop-schemas
}
