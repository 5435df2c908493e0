//! Puts frames in the order of their times, in bounded memory: sorted runs go to a temporary file.

use super::frame::{Frame, Tap};
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::ops::Range;
use std::os::unix::fs::FileExt;

/// The octets of one run, and of all the buffers with which the runs are read.
const MEMORY: usize = 12 << 20;
/// A record begins with its time, its number, and four words: its tap and its length.
const HEADER: usize = 32;

#[derive(Default)]
pub(super) struct Sorter {
    records: Vec<u8>,
    /// The time of each, and where it is.
    index: Vec<(i64, Range<u32>)>,
    file: Option<File>,
    runs: Vec<Range<u64>>,
}

struct Run<'a>(&'a File, Range<u64>);

impl Read for Run<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let room = buffer.len().min((self.1.end - self.1.start) as usize);
        self.0.read_at(&mut buffer[..room], self.1.start).inspect(|&it| self.1.start += it as u64)
    }
}

fn word<const N: usize>(record: &[u8], at: usize) -> [u8; N] {
    record[at..].first_chunk().copied().unwrap_or([0; N])
}

fn decoded(record: &[u8]) -> (i64, Frame<'_>) {
    let [section, interface, link_type] =
        [16, 20, 24].map(|at| u32::from_ne_bytes(word(record, at)));
    let (number, tap) =
        (u64::from_ne_bytes(word(record, 8)), Tap { section, interface, link_type });
    (
        i64::from_ne_bytes(word(record, 0)),
        Frame { number, stamp: None, tap, data: &record[HEADER..], fate: None },
    )
}

/// Reads the next record of a run, and returns its time.
fn advance(run: &mut impl io::BufRead, record: &mut Vec<u8>) -> io::Result<Option<i64>> {
    if run.fill_buf()?.is_empty() {
        return Ok(None);
    }
    record.resize(HEADER, 0);
    run.read_exact(record)?;
    record.resize(HEADER + u32::from_ne_bytes(word(record, 28)) as usize, 0);
    run.read_exact(&mut record[HEADER..])?;
    Ok(Some(decoded(record).0))
}

impl Sorter {
    pub fn add(
        &mut self,
        time: i64,
        Frame { number, tap, data, .. }: &Frame<'_>,
    ) -> io::Result<()> {
        let start = self.records.len() as u32;
        self.records.extend(time.to_ne_bytes());
        self.records.extend(number.to_ne_bytes());
        self.records.extend(
            [tap.section, tap.interface, tap.link_type, data.len() as u32]
                .map(u32::to_ne_bytes)
                .as_flattened(),
        );
        self.records.extend_from_slice(data);
        self.index.push((time, start..self.records.len() as u32));
        if self.records.len() >= MEMORY { self.spill() } else { Ok(()) }
    }

    fn sorted(&mut self) -> impl Iterator<Item = &[u8]> {
        self.index.sort_by_key(|(time, _)| *time);
        self.index.iter().map(|(_, at)| &self.records[at.start as usize..at.end as usize])
    }

    fn spill(&mut self) -> io::Result<()> {
        let file = self.file.take().map_or_else(tempfile::tempfile, Ok)?;
        let mut writer = BufWriter::with_capacity(1 << 16, file);
        self.sorted().try_for_each(|record| writer.write_all(record))?;
        self.file = Some(writer.into_inner()?);
        let start = self.runs.last().map_or(0, |it| it.end);
        self.runs.push(start..start + self.records.len() as u64);
        self.records.clear();
        self.index.clear();
        Ok(())
    }

    /// Frames of one time keep their order.
    pub fn finish(mut self, mut each: impl FnMut(i64, Frame<'_>)) -> io::Result<()> {
        if self.file.is_none() {
            self.sorted().map(decoded).for_each(|(time, frame)| each(time, frame));
            return Ok(());
        }
        self.spill()?;
        let Self { file: Some(file), runs, records, index } = self else { return Ok(()) };
        drop((records, index));
        let room = (MEMORY / runs.len()).clamp(1 << 10, 1 << 16);
        let open = |run| (BufReader::with_capacity(room, Run(&file, run)), Vec::new());
        let (mut runs, mut heads): (Vec<_>, _) =
            (runs.into_iter().map(open).collect(), BinaryHeap::new());
        for (position, (run, record)) in runs.iter_mut().enumerate() {
            heads.extend(advance(run, record)?.map(|time| Reverse((time, position))));
        }
        while let Some(Reverse((time, position))) = heads.pop() {
            let (run, record) = &mut runs[position];
            each(time, decoded(record).1);
            heads.extend(advance(run, record)?.map(|time| Reverse((time, position))));
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn more_frames_than_fit_in_memory_come_out_whole_and_in_order() {
        let (mut sorter, frames) = (Sorter::default(), 3 * MEMORY as u64 / 1000);
        let data = |number: u64| vec![number as u8; 900 + number as usize % 200];
        for number in 0..frames {
            let frame =
                Frame { number, stamp: None, tap: Tap::default(), data: &data(number), fate: None };
            sorter.add((number * 7919 % 1000) as i64 - 500, &frame).unwrap();
        }
        assert!(sorter.runs.len() > 1);
        let mut seen = Vec::new();
        let check = |time, frame: Frame<'_>| {
            assert_eq!(frame.data, data(frame.number));
            seen.push((time, frame.number));
        };
        sorter.finish(check).unwrap();
        assert!(seen.len() as u64 == frames && seen.is_sorted());
    }
}
