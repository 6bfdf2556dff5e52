import { button, choose, file } from "./adapt";
import { downloaded, expect, expectAccessible, test } from "./fixtures";
import { arc, conllu, words } from "./trees";

const bark = (head: number) =>
  conllu("Dogs NOUN 2 nsubj", "bark VERB 0 root", `loudly ADV ${head} advmod`);
const purr = (head: number) =>
  conllu(`Old ADJ ${head} amod`, "cats NOUN 3 nsubj", "purr VERB 0 root");

test("the class page sets the vote beside each student, and outlasts a reload", async ({
  page,
}) => {
  await page.goto("./#learn?tool=class");
  await choose(page, "Choose files", [
    file("key.conllu", `# exercise = Pets\n# exercise_labels = given\n${bark(2)}${purr(2)}`),
    file("Ann.conllu", bark(1) + purr(2)),
    file("Bo.conllu", bark(2) + purr(3)),
    file("Cy.conllu", bark(2)),
    file("Di.conllu", bark(2) + purr(2)),
    file("Ed.conllu", bark(1) + purr(2)),
  ]);
  const rows = [
    /Student/,
    /^The class.*100%/,
    /^Ann2 83%/,
    /^Bo2 83%/,
    /^Cy1 50%/,
    /^Di2 100%/,
    /^Ed/,
  ];
  await expect(page.getByRole("row")).toHaveText(rows);
  await expect(page.getByText("The vote beats 4 of 5 students")).toBeVisible();
  await expect(page.getByText("Two students agree on 81% of the heads")).toBeVisible();
  const voted = page.getByRole("region", { name: "Class treebank" });
  await expect(arc(voted, 3).first()).toHaveText("advmod 3/5");
  const mistake = page
    .getByRole("region", { name: "The commonest mistakes" })
    .locator("li:has(svg)")
    .first();
  await expect(mistake).toContainText("2 of 5 hung loudly from Dogs, not from bark");
  await expect(mistake.locator("[data-old]")).toHaveAttribute("data-head", "1");
  await expectAccessible(page);

  await page.reload();
  await expect(page.getByRole("row")).toHaveText(rows);
});

test("an exercise without its answers gives nothing away, and is marked on the class page", async ({
  page,
}) => {
  await page.goto("./#learn?tool=make");
  await page.getByLabel("Sentences for the exercise").fill(bark(2));
  await button(page, "Add these sentences").click();
  await page.getByLabel("Leave the answers out").check();
  const link = await page.getByLabel("Link for your students", { exact: true }).inputValue();
  const key = await downloaded(page, () => button(page, "Save it with its answers").click());
  const blank = await downloaded(page, () => button(page, "Save it for students").click());
  expect(blank.text).not.toContain("nsubj");

  await page.goto(link);
  await expect(page.getByText("Your teacher marks the trees")).toBeVisible();
  for (const word of [1, 2, 3, 1, 2])
    await words(page)
      .nth(word - 1)
      .click();
  await button(page, "Make root").click();
  await expect(page.locator(".arc:visible")).toHaveText(["", "root", ""]);
  await button(page, "This tree is done").click();
  await page.getByLabel("Your name").fill("Ann");
  await expect(page.getByText("heads right")).toHaveCount(0);
  const work = await downloaded(page, () => button(page, "Save 1 tree to hand in").click());

  await page.goto("./#learn?tool=class");
  await choose(
    page,
    "Choose files",
    [blank, work, key].map(({ name, bytes }) => file(name, bytes)),
  );
  await expect(page.getByRole("alert")).toContainText("has no answers");
  await expect(page.getByRole("row").last()).toHaveText(/^Ann1 67%/);
  const voted = page.getByRole("region", { name: "Class treebank" });
  await expect(arc(voted, 1)).toHaveAttribute("data-label", "nsubj");
  await expect(arc(voted, 3)).toHaveAttribute("data-label", "dep");
});
