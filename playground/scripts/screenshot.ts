// Takes the picture for the README.

import { launch, settled } from "../tests/browser";
import { serve } from "./serve";

const [server, browser] = await Promise.all([serve(0), launch()]);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(server.url);
  await settled(page);
  for (let step = 0; step < 3; step++) await page.getByRole("button", { name: "Step" }).click();
  await page.getByText("yields Let").waitFor();
  await page.screenshot({ path: "../docs/playground.png" });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
