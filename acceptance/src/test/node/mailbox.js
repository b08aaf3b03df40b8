// Reads the mail that the system under test writes to the folder MAIL.
import { readdir, readFile } from "node:fs/promises";
import { setTimeout } from "node:timers/promises";

/** Waits for a mail to the address that holds the pattern, and gives what matched in the newest. */
async function find(address, pattern) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await setTimeout(200)) {
    for (const file of (await readdir(process.env.MAIL)).filter((name) => name.endsWith(".eml")).sort().reverse()) {
      const mail = (await readFile(`${process.env.MAIL}/${file}`, "utf8")).replace(/=\r?\n/g, "");
      const found = mail.includes(`To: ${address}`) && mail.match(pattern);
      if (found) return found[0];
    }
  }
  throw new Error(`No mail to ${address} holds ${pattern}`);
}

export const mailedCode = (address) => find(address, /^\d{6}$/m);
export const mailedLink = (address) => find(address, /http\S+\/v\/[\w-]{44}/);
export const mailedInvitation = (address) => find(address, /http\S+\/invited\/[\w-]{43}/);
