import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { Webhook, WebhookVerificationError } from "standardwebhooks";

const { FRONTDESK_URL, FRONTDESK_TOKEN, PATIENT_URL } = process.env;

async function call(url, method = "GET", fields = undefined) {
  const answer = await fetch(url, {
    method,
    headers: { Authorization: `Bearer ${FRONTDESK_TOKEN}`, "Content-Type": "application/json" },
    body: JSON.stringify(fields),
  });
  const document = await answer.json();
  assert.ok(answer.ok, JSON.stringify(document));
  return document;
}

function submit(document, name, fields = {}) {
  const form = document._templates[name];
  return call(form.target, form.method, fields);
}

test("a delivery verifies with its secret, and after a rotation with both", { timeout: 60_000 }, async (t) => {
  const receiver = createServer().listen(0, "127.0.0.1");
  await once(receiver, "listening");
  t.after(() => receiver.close().closeAllConnections());
  const root = await call(FRONTDESK_URL);
  const webhook = await submit(await call(root._links.webhooks.href), "create", {
    url: `http://127.0.0.1:${receiver.address().port}/`,
  });
  t.after(() => submit(webhook, "remove"));

  async function deliveryOfRenaming(name) {
    const arrival = once(receiver, "request");
    await submit(await call(PATIENT_URL), "update", { name });
    const [request, response] = await arrival;
    const body = await text(request);
    response.end();
    return [body, request.headers];
  }

  const [body, headers] = await deliveryOfRenaming("Änne Brückel");
  const event = new Webhook(webhook.secret).verify(body, headers);
  assert.equal(event.type, "patient.updated");
  assert.equal(event.data.id, headers["webhook-id"]);
  assert.equal(event.data._links.patient.href, PATIENT_URL);
  assert.throws(() => new Webhook(webhook.secret).verify(`${body} `, headers), WebhookVerificationError);

  const { secret } = await submit(webhook, "rotate-secret");
  assert.throws(() => new Webhook(secret).verify(body, headers), WebhookVerificationError);
  const later = await deliveryOfRenaming("Änne Meier");
  assert.deepEqual(new Webhook(secret).verify(...later), new Webhook(webhook.secret).verify(...later));
});
