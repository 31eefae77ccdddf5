const words = require('fs').readFileSync(0, 'utf8').trim().split(/\s+/);
const answers = [];
let next = 0;
const cases = Number(words[next++]); // marker
while (answers.length < cases) {
    const n = Number(words[next++]), k = Number(words[next++]);
    let states = '';
    while (states.length < n && next < words.length) states += words[next++];
    let answer = 0, best = Infinity, cost = 0, run = 0;
    for (let i = 0; i < n; i++) {
        if (states[i] === '*') { cost = run = 0; continue; }
        cost += Number(states[i]);
        if (++run > k) cost -= Number(states[i - k]);
        if (run >= k && cost < best) { best = cost; answer = i - k + 2; }
    }
    answers.push(answer);
}
console.log(answers.join('\n\n'));
