// The entry of sscn-early.js: it asks for the core at once, so that the line is not idle while sscn.js starts.

// From a file or a sandbox the request would fail.
if (location.protocol.startsWith('http') && self.origin === location.origin)
  Object.assign(self, {
    sscnParts: { ...Reflect.get(self, 'sscnParts'), early: fetch(PART_FILES.wasm ?? '') },
  });
