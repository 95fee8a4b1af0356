package dev.hotsauce.trigger.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An Aho-Corasick automaton in a few flat arrays. The libraries take a map for each character or a table for each
 * alphabet, and a replica holds two automata for each of thousands of channels.
 */
final class Keywords {
    interface Found {
        void at(int keyword, int end);
    }

    private static final int ROOT = 0;
    private static final int NONE = -1;

    // By node. Nodes are numbered level by level, so a node's children are neighbours, ordered by their labels.
    private char[] label;
    private int[] firstChild;
    private int[] fallback;
    private int[] longestEndingHere;

    /** By keyword: the longest other one that it ends with. */
    private final int[] nextShorter;

    /** They must be sorted, distinct and not empty. */
    Keywords(List<String> keywords) {
        int most = 1 + keywords.stream().mapToInt(String::length).sum();
        label = new char[most];
        firstChild = new int[most + 1];
        fallback = new int[most];
        longestEndingHere = new int[most];
        nextShorter = new int[keywords.size()];
        int nodes = grow(keywords);
        label = Arrays.copyOf(label, nodes);
        firstChild = Arrays.copyOf(firstChild, nodes + 1);
        fallback = Arrays.copyOf(fallback, nodes);
        longestEndingHere = Arrays.copyOf(longestEndingHere, nodes);
    }

    /** Reports every place where a keyword ends, overlapping ones too. */
    void search(String text, Found found) {
        int node = ROOT;
        for (int at = 0; at < text.length(); at++) {
            node = step(node, text.charAt(at));
            for (int keyword = longestEndingHere[node]; keyword != NONE; keyword = nextShorter[keyword]) {
                found.at(keyword, at + 1);
            }
        }
    }

    private int step(int from, char next) {
        for (int node = from; ; node = fallback[node]) {
            int child = Arrays.binarySearch(label, firstChild[node], firstChild[node + 1], next);
            if (child >= 0 || node == ROOT) {
                return Math.max(child, ROOT);
            }
        }
    }

    /** Gives the number of nodes. */
    private int grow(List<String> keywords) {
        // The keywords that share a node's first characters, and have more.
        record Branch(int from, int until, int depth) {}
        List<Branch> branches = new ArrayList<>(List.of(new Branch(0, keywords.size(), 0)));
        longestEndingHere[ROOT] = NONE;
        for (int node = ROOT; node < branches.size(); node++) {
            Branch branch = branches.get(node);
            firstChild[node] = branches.size();
            int until = branch.from();
            while (until < branch.until()) {
                int first = until;
                char next = keywords.get(first).charAt(branch.depth());
                while (until < branch.until() && keywords.get(until).charAt(branch.depth()) == next) {
                    until++;
                }
                int child = branches.size();
                boolean endsHere = keywords.get(first).length() == branch.depth() + 1;
                branches.add(new Branch(endsHere ? first + 1 : first, until, branch.depth() + 1));
                label[child] = next;
                fallback[child] = node == ROOT ? ROOT : step(fallback[node], next);
                int shorter = longestEndingHere[fallback[child]];
                longestEndingHere[child] = endsHere ? first : shorter;
                if (endsHere) {
                    nextShorter[first] = shorter;
                }
            }
        }
        firstChild[branches.size()] = branches.size();
        return branches.size();
    }
}
