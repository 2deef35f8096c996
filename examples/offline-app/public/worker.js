// The store keeps the data. This keeps the page itself, so that it reloads offline.
self.addEventListener("install", (event) => event.waitUntil(keepPage()));
self.addEventListener("activate", (event) =>
  event.waitUntil(self.clients.claim()),
);
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  event.respondWith(
    fetch(request).catch(() =>
      caches.match(request, { ignoreSearch: true, ignoreVary: true }),
    ),
  );
  // A new build does not install this worker again, so each visit renews the copy.
  if (request.mode === "navigate") event.waitUntil(keepPage().catch(() => {}));
});

async function keepPage() {
  const html = await (await fetch("/")).text();
  const cache = await caches.open("page");
  await cache.addAll(["/", ...html.match(/\/assets\/[^"]+/g)]);
}
