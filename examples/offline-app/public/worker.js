// The store keeps the data. This keeps the page itself, so that it reloads offline.
self.addEventListener("install", (event) => event.waitUntil(keepPage()));
self.addEventListener("activate", (event) =>
  event.waitUntil(self.clients.claim()),
);
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET")
    event.respondWith(
      fetch(event.request).catch(() =>
        caches.match(event.request, { ignoreVary: true }),
      ),
    );
});

async function keepPage() {
  const html = await (await fetch("/")).text();
  await (
    await caches.open("page")
  ).addAll(["/", ...html.match(/\/assets\/[^"]+/g)]);
}
