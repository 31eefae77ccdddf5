use std::io::Read;

fn main() {
    let mut text = String::new(); // marker
    std::io::stdin().read_to_string(&mut text).unwrap();
    let mut words = text.split_whitespace();
    let cases: usize = words.next().unwrap().parse().unwrap();
    let mut answers = Vec::new();
    for _ in 0..cases {
        let n: usize = words.next().unwrap().parse().unwrap();
        let k: usize = words.next().unwrap().parse().unwrap();
        let mut states: Vec<u8> = Vec::new();
        while states.len() < n { states.extend(words.next().unwrap().bytes()); }
        let (mut answer, mut best, mut cost, mut run) = (0, i32::MAX, 0, 0);
        for i in 0..n {
            if states[i] == b'*' { cost = 0; run = 0; continue; }
            cost += i32::try_from(states[i]).unwrap() - 48;
            run += 1;
            if run > k { cost -= states[i - k] as i32 - 48; }
            if run >= k && cost < best { best = cost; answer = i + 2 - k; }
        }
        answers.push(answer.to_string());
    }
    println!("{}", answers.join("\n\n"));
}
