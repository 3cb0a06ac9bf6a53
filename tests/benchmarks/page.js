// Times the web page, from a change of the main box until its answer is drawn. Paste it into the browser's console.
(async () => {
  const substances = `LiFePO4 NaNO3 BaZrO3 hematite NMC811 ethanol octadecane FLiNaK water CuSO4.5H2O Li7La3Zr2O12
    SiCl4 Fe naphthalene K4Fe(CN)6 KAlSi3O8 CO2 MgCl2 gypsum glycerol`.split(/\s+/);
  const box = document.getElementById("subject");
  const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

  async function time(text) {
    await pause(300);
    const start = performance.now();
    box.value = text;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    while (new URLSearchParams(location.search).get("compound") !== text) {
      await pause(1);
    }

    await new Promise(requestAnimationFrame);
    await pause(0);
    return performance.now() - start;
  }

  async function summary(texts) {
    const times = [];
    for (const text of texts) {
      times.push(await time(text));
    }

    times.sort((first, second) => first - second);
    return { median: Math.round(times[times.length >> 1]), worst: Math.round(times.at(-1)) };
  }

  // Text that is refused has no answer, so it shows what the browser and the page's frame cost.
  const results = { answers: await summary(substances), refusals: await summary(substances.map((text) => `${text})`)) };
  console.table(results);
  return results;
})();
